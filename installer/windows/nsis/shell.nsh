; How CalSched shows up in Windows: Installed apps, shortcuts and "Open with".

!include Win\COM.nsh
!include Win\Propkey.nsh

!define APP_ID "CalSched.CalSched" ; The window sets the same, so both share one taskbar button.
!define CLASSES "Software\Classes"
!define FILE_TYPE "CalSched.JobList"
!define OPEN_COMMAND '"$INSTDIR\${WINDOW}" "%1"'

Function AddToInstalledApps
  WriteRegStr SHCTX "${APP_KEY}" "DisplayName" "CalSched"
  WriteRegStr SHCTX "${APP_KEY}" "DisplayVersion" "${VERSION}"
  WriteRegStr SHCTX "${APP_KEY}" "DisplayIcon" "$INSTDIR\${WINDOW}"
  WriteRegStr SHCTX "${APP_KEY}" "InstallLocation" $INSTDIR
  WriteRegStr SHCTX "${APP_KEY}" "UninstallString" '"$INSTDIR\${UNINSTALLER}"'
  WriteRegStr SHCTX "${APP_KEY}" "QuietUninstallString" '"$INSTDIR\${UNINSTALLER}" /S'
  WriteRegDWORD SHCTX "${APP_KEY}" "EstimatedSize" ${KILOBYTES}
  WriteRegDWORD SHCTX "${APP_KEY}" "NoModify" 1
  WriteRegDWORD SHCTX "${APP_KEY}" "NoRepair" 1
FunctionEnd

!macro AddShortcut folder
  StrCpy $0 "${folder}\CalSched.lnk"
  CreateShortcut /NoWorkingDir $0 "$INSTDIR\${WINDOW}"
  Call SetAppId
!macroend

; Gives the shortcut $0 our application ID. The shortcut works without it, so a failure is ignored.
Function SetAppId
  StrCpy $1 0
  System::Call 'shell32::SHGetPropertyStoreFromParsingName(w r0, p 0, i 2, g "${IID_IPropertyStore}", *p 0 r1)'
  ${If} $1 P<> 0
    System::Call '*(&w64 "${APP_ID}") p.r2'
    System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID}) p.r3'
    System::Call '*${SYSSTRUCT_PROPVARIANT}(${VT_LPWSTR},,p r2) p.r4'
    ${IPropertyStore::SetValue} $1 '($3,$4)'
    ${IPropertyStore::Commit} $1 ""
    ${IUnknown::Release} $1 ""
    System::Free $2
    System::Free $3
    System::Free $4
  ${EndIf}
FunctionEnd

!macro ForEachExtension action
  !insertmacro ${action} ".csv"
  !insertmacro ${action} ".ods"
  !insertmacro ${action} ".xls"
  !insertmacro ${action} ".xlsb"
  !insertmacro ${action} ".xlsm"
  !insertmacro ${action} ".xlsx"
!macroend

; An extension's default value is left alone, so that a double click still opens Excel.
!macro AddExtension extension
  WriteRegStr SHCTX "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}" ""
  StrCpy $0 "${CLASSES}\SystemFileAssociations\${extension}\shell\CalSched"
  WriteRegStr SHCTX $0 "" "$(OpenWith)"
  WriteRegStr SHCTX $0 "Icon" "$INSTDIR\${WINDOW}"
  WriteRegStr SHCTX $0 "NeverDefault" ""
  WriteRegStr SHCTX "$0\command" "" '${OPEN_COMMAND}'
!macroend

!macro RemoveExtension extension
  DeleteRegValue SHCTX "${CLASSES}\${extension}\OpenWithProgids" "${FILE_TYPE}"
  DeleteRegKey /ifempty SHCTX "${CLASSES}\${extension}\OpenWithProgids"
  DeleteRegKey /ifempty SHCTX "${CLASSES}\${extension}"
  StrCpy $0 "${CLASSES}\SystemFileAssociations\${extension}"
  DeleteRegKey SHCTX "$0\shell\CalSched"
  DeleteRegKey /ifempty SHCTX "$0\shell"
  DeleteRegKey /ifempty SHCTX $0
!macroend

!macro AnnounceFileTypes
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Function AddOpenWith
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}" "" "$(JobList)"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}" "AppUserModelID" "${APP_ID}"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\${WINDOW}"
  WriteRegStr SHCTX "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '${OPEN_COMMAND}'
  !insertmacro ForEachExtension AddExtension
  !insertmacro AnnounceFileTypes
FunctionEnd

Function un.RemoveOpenWith
  !insertmacro ForEachExtension RemoveExtension
  DeleteRegKey SHCTX "${CLASSES}\${FILE_TYPE}"
  !insertmacro AnnounceFileTypes
FunctionEnd
