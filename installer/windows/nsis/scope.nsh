; For this user or for all. Setup starts without elevation and asks for it only for all users.

Var Scope ; "current" or "all"
Var ScopeIsGiven
Var FolderIsGiven
Var AllUsersButton

; Continues with an administrator's rights, or hands over to a new run of the program that has them.
!macro RequireAdministrator program arguments
  UserInfo::GetAccountType
  Pop $0
  ${If} $0 != "Admin"
    ${IfNot} ${Silent}
      ClearErrors
      ExecShell "runas" "${program}" "${arguments}"
      ${IfNot} ${Errors}
        Quit
      ${EndIf}
    ${EndIf}
    MessageBox MB_OK|MB_ICONEXCLAMATION "$(NeedsAdministrator)" /SD IDOK
    SetErrorLevel ${EXIT_NEEDS_ADMINISTRATOR}
    Abort
  ${EndIf}
!macroend

!macro TakeScopeFromSwitch switch scope
  !insertmacro FindSwitch "${switch}"
  ${IfNot} ${Errors}
    StrCpy $Scope "${scope}"
    StrCpy $ScopeIsGiven 1
  ${EndIf}
!macroend

Function InitScope
  ${If} $INSTDIR != "${NO_FOLDER}"
    StrCpy $FolderIsGiven 1
  ${Else}
    ; NSIS drops a /D= that it cannot use, and would silently install somewhere else.
    System::Call 'kernel32::GetCommandLineW() w.r0'
    ${WordReplace} $0 "/D=" "" "+" $1
    ${If} $1 != $0
      !insertmacro Fail ${EXIT_FAILED} "$(BadFolderSwitch)"
    ${EndIf}
  ${EndIf}
  ReadRegStr $0 HKCU "${APP_KEY}" "InstallLocation"
  ReadRegStr $1 HKLM "${APP_KEY}" "InstallLocation"
  ${If} $0 == ""
  ${AndIf} $1 != ""
    StrCpy $Scope "all"
  ${Else}
    StrCpy $Scope "current"
  ${EndIf}
  !insertmacro TakeScopeFromSwitch "/CURRENTUSER" "current"
  !insertmacro TakeScopeFromSwitch "/ALLUSERS" "all"
  ${If} ${Silent}
  ${OrIf} $ScopeIsGiven == 1
    Call ApplyScope
  ${EndIf}
FunctionEnd

Function ApplyScope
  ${If} $Scope == "all"
    ${GetParameters} $1
    StrCpy $1 "/ALLUSERS $1"
    ${If} $FolderIsGiven == 1
      StrCpy $1 "$1 /D=$INSTDIR"
    ${EndIf}
    !insertmacro RequireAdministrator $EXEPATH $1
    SetShellVarContext all
    StrCpy $1 "$PROGRAMFILES64\CalSched"
  ${Else}
    SetShellVarContext current
    StrCpy $1 "$LOCALAPPDATA\Programs\CalSched"
  ${EndIf}
  ${If} $FolderIsGiven != 1
    ReadRegStr $INSTDIR SHCTX "${APP_KEY}" "InstallLocation"
    ${If} $INSTDIR == ""
      StrCpy $INSTDIR $1
    ${EndIf}
  ${EndIf}
  Call PresetDesktopIcon
FunctionEnd

Function ShowScopePage
  ${If} $ScopeIsGiven == 1
    Abort
  ${EndIf}
  !insertmacro MUI_HEADER_TEXT "$(ScopeTitle)" "$(ScopeQuestion)"
  nsDialogs::Create 1018
  Pop $0
  ${NSD_CreateRadioButton} 0 10u 100% 12u "$(ForMe)"
  Pop $0
  ${NSD_CreateRadioButton} 0 30u 100% 12u "$(ForAll)"
  Pop $AllUsersButton
  ${If} $Scope == "all"
    ${NSD_Check} $AllUsersButton
  ${Else}
    ${NSD_Check} $0
  ${EndIf}
  nsDialogs::Show
FunctionEnd

Function LeaveScopePage
  ${NSD_GetState} $AllUsersButton $0
  ${If} $0 == ${BST_CHECKED}
    StrCpy $Scope "all"
  ${Else}
    StrCpy $Scope "current"
  ${EndIf}
  Call ApplyScope
FunctionEnd

Function un.InitScope
  ReadRegStr $0 HKLM "${APP_KEY}" "InstallLocation"
  ${If} $0 == $INSTDIR
    !insertmacro RequireAdministrator "$INSTDIR\${UNINSTALLER}" ""
    SetShellVarContext all
  ${EndIf}
FunctionEnd
