; Notices a running copy. Windows lets no one write to a program that runs, so asking to do that
; finds a copy of any user, and only a copy from this folder.

; Sets $R1 to 1 if the file is in use.
!macro NoteIfInUse file
  StrCpy $R0 "${file}"
  System::Call 'kernel32::CreateFileW(w R0, i 0x40000000, i 7, p 0, i 3, i 0, p 0) p.R0 ?e'
  Pop $R2
  ${If} $R0 P<> -1
    System::Call 'kernel32::CloseHandle(p R0)'
  ${ElseIf} $R2 = ${EXIT_IN_USE}
    StrCpy $R1 1
  ${EndIf}
!macroend

; Continues once no copy runs from the folder, or quits. A copy is never ended: it may have unsaved work.
!macro RequireNotRunning folder
  StrCpy $R3 0
  ${Do}
    StrCpy $R1 0
    !insertmacro NoteIfInUse "${folder}\${WINDOW}"
    !insertmacro NoteIfInUse "${folder}\${COMMAND}"
    ${If} $R1 = 0
      ${Break}
    ${ElseIf} $R3 < 4
      ; A copy that is closing, or a virus scanner, lets go within moments.
      IntOp $R3 $R3 + 1
      Sleep 500
    ${ElseIfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${EXIT_IN_USE}
      Quit
    ${EndIf}
  ${Loop}
!macroend
