@echo off
rem Runs Ringmap. JAVA_HOME chooses the Java, and RINGMAP_JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" "@%~dp0..\lib\jvm.options" %RINGMAP_JAVA_OPTS% -jar "%~dp0..\lib\ringmap.jar" %*
exit /b %ERRORLEVEL%
