; A shortcut with the window's taskbar name, so that pinning the window pins the launcher.

!include Win\COM.nsh
!include Win\Propkey.nsh

; Takes the shortcut's path from the stack.
Function AddShortcut
  Pop $R0
  CreateShortcut $R0 "$INSTDIR\${PRODUCT}.exe"
  !insertmacro ComHlpr_CreateInProcInstance ${CLSID_ShellLink} ${IID_IPersistFile} r0 ""
  ${If} $0 P= 0
    Return
  ${EndIf}
  ${IPersistFile::Load} $0 '(R0,2).r2'
  ${IUnknown::QueryInterface} $0 '("${IID_IPropertyStore}",.r1)'
  ${If} $1 P<> 0
    ${If} $2 = 0
      System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID})p.r2'
      System::Call '*(&w128 "${APP_ID}")p.r3'
      System::Call '*(&i2 ${VT_LPWSTR},&i2 0,&i4 0,p r3,p 0)p.r4'
      ${IPropertyStore::SetValue} $1 '($2,$4)'
      ${IPropertyStore::Commit} $1 ""
      ${IPersistFile::Save} $0 '(R0,1)'
      System::Free $2
      System::Free $3
      System::Free $4
    ${EndIf}
    ${IUnknown::Release} $1 ""
  ${EndIf}
  ${IUnknown::Release} $0 ""
FunctionEnd
