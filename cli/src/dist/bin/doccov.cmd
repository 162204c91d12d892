@echo off
rem Starts doccov on Windows. DOCCOV_OPTS holds further JVM flags, and DOCCOV_CLASSPATH the jars of further extractors.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JARS=%~dp0..\lib\doccov.jar"
if defined DOCCOV_CLASSPATH set "JARS=%JARS%;%DOCCOV_CLASSPATH%"

rem Java ends with 1 when it cannot start, which must not read as "findings": those come as 11.
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData --enable-native-access=ALL-UNNAMED %DOCCOV_OPTS% -Ddoccov.findings=11 -cp "%JARS%" org.doccov.cli.DoccovMain %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="0" exit /b 0
if "%STATUS%"=="11" exit /b 1
if not "%STATUS%"=="2" echo doccov: error: Java ended with status %STATUS%; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2
