@echo off
rem Runs tfbs. It looks for Java as the Excel add-in does: beside tfbs.jar, in JAVA_HOME, then on the PATH.
setlocal
set "TFBS_FOLDER=%~dp0"
if exist "%TFBS_FOLDER%tfbs.jar" goto find_java
set "TFBS_FOLDER=%~dp0target\"
if exist "%TFBS_FOLDER%tfbs.jar" goto find_java
if exist "%~dp0pom.xml" call mvn --quiet --file "%~dp0pom.xml" -Dquick -Dmaven.test.skip -Dassembly.skipAssembly package 1>&2
if exist "%TFBS_FOLDER%tfbs.jar" goto find_java
echo tfbs: tfbs.jar not found; unpack the whole download, or build it with mvn package 1>&2
exit /b 1

:find_java
set "TFBS_JAVA="
for /d %%F in ("%TFBS_FOLDER%*") do (set "TFBS_TRY=%%~F\bin\java.exe" & call :consider)
set "TFBS_TRY=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME call :consider
set "TFBS_PATH=%PATH:"=%"
for %%F in ("%TFBS_PATH:;=" "%") do (set "TFBS_TRY=%%~F\java.exe" & call :consider)
if defined TFBS_JAVA goto run
echo tfbs: Java 17 not found beside tfbs.jar, in JAVA_HOME or on the PATH 1>&2
exit /b 1

:run
"%TFBS_JAVA%" %JAVA_OPTS% -jar "%TFBS_FOLDER%tfbs.jar" %*
exit /b %ERRORLEVEL%

:consider
if defined TFBS_JAVA exit /b
set "TFBS_TRY=%TFBS_TRY:"=%"
if "%TFBS_TRY%"=="\java.exe" exit /b
if not exist "%TFBS_TRY%" exit /b
rem Java 16 and older reject this option.
"%TFBS_TRY%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if not errorlevel 1 set "TFBS_JAVA=%TFBS_TRY%"
exit /b
