@echo off
rem Runs texgen from its unpacked archive. See docs\command-line.md.
setlocal DisableDelayedExpansion
for %%H in ("%~dp0..") do set "TEXGEN_HOME=%%~fH"
rem The root of a drive ends in a backslash, which would escape the quote after it.
if "%TEXGEN_HOME:~-1%"=="\" set "TEXGEN_HOME=%TEXGEN_HOME%."
if not exist "%TEXGEN_HOME%\lib\jvm.options" goto noLib

set "JAVA=java.exe"
if not defined JAVA_HOME goto checkJava
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:checkJava
rem Java knows this option from version 17 on.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto unfitJava

rem Java before 23 does not know the option about Unsafe.
"%JAVA%" -cp "%TEXGEN_HOME%\lib\*" "-Dtexgen.home=%TEXGEN_HOME%" "@%TEXGEN_HOME%\lib\jvm.options" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow %TEXGEN_JAVA_OPTIONS% org.texgen.repl.cli.Main %*
exit /b %ERRORLEVEL%

:noLib
echo texgen: found no lib\ beside "%~dp0"; put the archive's bin\ on the PATH, and do not copy or link this file 1>&2
exit /b 1

:unfitJava
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava
echo texgen: Java 17 or later is needed, and "%JAVA%" is older; set JAVA_HOME 1>&2
exit /b 1

:noJava
echo texgen: found no java; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1
