@echo off
rem Runs Ringmap. JAVA_HOME chooses the Java, and RINGMAP_JAVA_OPTS adds options for it.
setlocal
set "JAR=%~dp0..\lib\ringmap.jar"
if defined RINGMAP_JAR set "JAR=%RINGMAP_JAR%"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "EDITOR_OPTIONS="
if "%~1"=="edit" set EDITOR_OPTIONS="@%~dp0..\lib\editor.options"
rem Java refuses to start with two collectors, so one that the user names replaces ours.
set "COLLECTOR="
set | findstr /r "^[_A-Z]*JAVA[_A-Z]*=.*+Use[GPZ].*GC ^[_A-Z]*JAVA[_A-Z]*=.*+UseShenandoahGC" >nul && set "COLLECTOR=-XX:-UseSerialGC"
"%JAVA%" "@%~dp0..\lib\jvm.options" %EDITOR_OPTIONS% %COLLECTOR% %RINGMAP_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
