; "Nozzle Designer.exe": opens the window, with no console, and passes its arguments on.

!include product.nsh
!include FileFunc.nsh
!include LogicLib.nsh

!insertmacro DescribeFile "${PRODUCT}"
Icon "${WORK}\app.ico"
SilentInstall silent

LoadLanguageFile "${NSISDIR}\Contrib\Language files\English.nlf"
LoadLanguageFile "${NSISDIR}\Contrib\Language files\Ukrainian.nlf"
LangString Damaged ${LANG_ENGLISH} "${PRODUCT} cannot start, because some of its files are missing. Install it again."
LangString Damaged ${LANG_UKRAINIAN} "${PRODUCT} не може запуститися, бо бракує деяких його файлів. Встановіть програму ще раз."

Section
  ${GetParameters} $0
  ClearErrors
  Exec '"$EXEDIR\runtime\pythonw.exe" -m designer $0'
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "$(Damaged)"
    SetErrorLevel 2
  ${EndIf}
SectionEnd
