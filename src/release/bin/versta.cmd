@echo off
rem Runs Versta from the jars in ..\lib. VERSTA_OPTS adds JVM options, such as -Xmx512m.
setlocal DisableDelayedExpansion

set "VERSTA_JAVA=java.exe"
if defined JAVA_HOME set "VERSTA_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%VERSTA_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
>&2 echo versta: Java 17 or later is needed: put 'java' on the PATH, or set JAVA_HOME
exit /b 1

:run
rem Versta writes UTF-8, so the console shows that code page until it ends.
rem Without its own input, chcp would swallow what is piped to Versta.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "VERSTA_CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%VERSTA_JAVA%" -Dfile.encoding=UTF-8 %JAVA_OPTS% %VERSTA_OPTS% -cp "%~dp0..\lib\*" org.versta.cli.Main %*
set "VERSTA_STATUS=%ERRORLEVEL%"
if defined VERSTA_CODE_PAGE chcp %VERSTA_CODE_PAGE% <nul >nul
exit /b %VERSTA_STATUS%
