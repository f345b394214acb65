; Setup speaks German on a German Windows, and English on any other.

!insertmacro MUI_LANGUAGE "English"
!insertmacro MUI_LANGUAGE "German"

!macro Text name english german
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_GERMAN} "${german}"
!macroend

!insertmacro Text ScopeTitle \
  "Install CalSched ${VERSION}" \
  "CalSched ${VERSION} installieren"
!insertmacro Text ScopeQuestion \
  "Who will use CalSched on this computer?" \
  "Wer wird CalSched auf diesem Computer verwenden?"
!insertmacro Text ForMe \
  "Only &me (needs no administrator rights)" \
  "Nur &ich (keine Administratorrechte nötig)"
!insertmacro Text ForAll \
  "&All users (needs administrator rights)" \
  "Alle &Benutzer (Administratorrechte nötig)"
!insertmacro Text DesktopIcon \
  "Desktop icon" \
  "Symbol auf dem Desktop"
!insertmacro Text OpenWith \
  "Open with CalSched" \
  "Mit CalSched öffnen"
!insertmacro Text JobList \
  "Job list" \
  "Auftragsliste"
!insertmacro Text RemovingOldVersion \
  "Removing the installed version" \
  "Die installierte Version wird entfernt"
!insertmacro Text StillRunning \
  "CalSched is running. Save your work and close it, then try again." \
  "CalSched läuft noch. Speichern Sie Ihre Arbeit, schließen Sie es und versuchen Sie es erneut."
!insertmacro Text NeedsAdministrator \
  "Changing CalSched for all users needs administrator rights." \
  "Um CalSched für alle Benutzer zu ändern, sind Administratorrechte nötig."
!insertmacro Text CannotWrite \
  "Setup cannot write to $INSTDIR. Start it again and choose another folder." \
  "In $INSTDIR kann nicht geschrieben werden. Wiederholen Sie die Installation mit einem anderen Ordner."
!insertmacro Text BadFolderSwitch \
  "/D= must come last and name the full path of a folder, without quotation marks." \
  "/D= muss am Ende stehen und den vollen Pfad eines Ordners nennen, ohne Anführungszeichen."
!insertmacro Text NeedsNewerWindows \
  "CalSched needs Windows 10 version 1809 or later." \
  "CalSched benötigt Windows 10 Version 1809 oder neuer."
