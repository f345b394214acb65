; CalSched's setup program. setup_file.py defines the names in capitals that are not defined here.

; Debian's NSIS has a 64-bit stub, which 64-bit Wine needs. NSIS for Windows has none.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif
SetCompressor /SOLID ${COMPRESSOR}
!if ${COMPRESSOR} == lzma
  SetCompressorDictSize 64
!endif

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh
!include WordFunc.nsh

Name "CalSched"
OutFile "${TARGET}"
BrandingText "CalSched ${VERSION}"
RequestExecutionLevel user
ManifestDPIAware true
AllowSkipFiles off

; No folder can have this name, so it shows that /D= was not given. Browsing appends its end.
!define NO_FOLDER "$EXEPATH\CalSched"
InstallDir "${NO_FOLDER}"

!ifdef SIGNER
  !uninstfinalize '"${SIGNER}" "%1"' = 0
  !finalize '"${SIGNER}" "%1"' = 0
!endif

!define APP_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\CalSched"
!define EXIT_FAILED 2
!define EXIT_IN_USE 32 ; Windows' ERROR_SHARING_VIOLATION
!define EXIT_NEEDS_ADMINISTRATOR 740 ; Windows' ERROR_ELEVATION_REQUIRED

!macro Fail code message
  MessageBox MB_OK|MB_ICONSTOP "${message}" /SD IDOK
  SetErrorLevel ${code}
  Quit
!macroend

; Sets the error flag unless the command line has this switch.
!macro FindSwitch switch
  ${GetParameters} $R0
  ClearErrors
  ${GetOptions} $R0 "${switch}" $R0
!macroend

!include running.nsh
!include scope.nsh
!include shell.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION StartProgram
Page custom ShowScopePage LeaveScopePage
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!include texts.nsh

VIProductVersion "${VERSION_NUMBERS}"
VIAddVersionKey /LANG=0 "ProductName" "CalSched"
VIAddVersionKey /LANG=0 "ProductVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "FileDescription" "CalSched Setup"
VIAddVersionKey /LANG=0 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=0 "LegalCopyright" ""

Section "CalSched"
  SectionIn RO
  ReadRegStr $1 SHCTX "${APP_KEY}" "InstallLocation"
  ${If} $1 != ""
    !insertmacro RequireNotRunning $1
  ${EndIf}
  !insertmacro RequireNotRunning $INSTDIR
  Call RequireWritableFolder
  ${If} $1 != ""
    Call RemoveInstallation
  ${EndIf}
  StrCpy $1 $INSTDIR
  Call RemoveInstallation

  ; The uninstaller and its entry come first, so that an interrupted setup can be removed too.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\${UNINSTALLER}"
  Call AddToInstalledApps
  File /r "${BUNDLE}\*"
  !insertmacro AddShortcut $SMPROGRAMS
  Call AddOpenWith
SectionEnd

Section /o "$(DesktopIcon)" DesktopSection
  !insertmacro AddShortcut $DESKTOP
SectionEnd

Section "Uninstall"
  !insertmacro RequireNotRunning $INSTDIR
  SetOutPath $TEMP ; The working folder cannot be removed.
  !include "${REMOVAL}"
  ReadRegStr $0 SHCTX "${APP_KEY}" "InstallLocation"
  ${If} $0 == $INSTDIR
    Delete "$SMPROGRAMS\CalSched.lnk"
    Delete "$DESKTOP\CalSched.lnk"
    Call un.RemoveOpenWith
    DeleteRegKey SHCTX "${APP_KEY}"
  ${EndIf}
  Delete "$INSTDIR\${UNINSTALLER}"
  RMDir $INSTDIR
SectionEnd

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${AtLeastBuild} 17763 ; Version 1809, the oldest on which Qt 6 loads.
    !insertmacro Fail ${EXIT_FAILED} "$(NeedsNewerWindows)"
  ${EndIf}
  SetRegView 64
  Call InitScope
FunctionEnd

Function un.onInit
  SetRegView 64
  Call un.InitScope
FunctionEnd

; Ticks the desktop icon if it is asked for, or if the version that is being replaced has one.
Function PresetDesktopIcon
  !insertmacro FindSwitch "/DESKTOP"
  ${IfNot} ${Errors}
  ${OrIf} ${FileExists} "$DESKTOP\CalSched.lnk"
    !insertmacro SelectSection ${DesktopSection}
  ${EndIf}
FunctionEnd

; Checked before the old version goes, so that a bad folder does not leave the user with none.
Function RequireWritableFolder
  ClearErrors
  CreateDirectory $INSTDIR
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    !insertmacro Fail ${EXIT_FAILED} "$(CannotWrite)"
  ${EndIf}
  Delete $0
FunctionEnd

; Removes the installation in the folder $1, if any. Only its own uninstaller knows its files.
Function RemoveInstallation
  ${If} ${FileExists} "$1\${UNINSTALLER}"
    DetailPrint "$(RemovingOldVersion)"
    ExecWait '"$1\${UNINSTALLER}" /S _?=$1' $0
    ${If} $0 == ${EXIT_IN_USE}
      !insertmacro Fail ${EXIT_IN_USE} "$(StillRunning)"
    ${ElseIf} $0 == ${EXIT_NEEDS_ADMINISTRATOR}
      !insertmacro Fail ${EXIT_NEEDS_ADMINISTRATOR} "$(NeedsAdministrator)"
    ${EndIf}
    Delete "$1\${UNINSTALLER}"
    ${If} $1 != $INSTDIR
      RMDir $1
    ${EndIf}
  ${EndIf}
FunctionEnd

Function StartProgram
  ${If} $Scope == "all"
    ; Explorer starts it without the administrator's rights that this setup has.
    Exec '"$WINDIR\explorer.exe" "$INSTDIR\${WINDOW}"'
  ${Else}
    Exec '"$INSTDIR\${WINDOW}"'
  ${EndIf}
FunctionEnd
