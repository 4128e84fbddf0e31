"""Runs a command whose output is held, until this program's input ends. Then it passes the output on.

Usage: held-output.py console|pipe COMMAND...
"""
import os, pty, subprocess, sys, termios

kind, *command = sys.argv[1:]
if kind == "console":
    ours, theirs = pty.openpty()
    termios.tcflow(theirs, termios.TCOOFF)
    filled = 0
else:
    ours, theirs = os.pipe()
    os.set_blocking(theirs, False)
    filled = os.write(theirs, bytes(1 << 24))
    os.set_blocking(theirs, True)

child = subprocess.Popen(command, stdin=theirs if kind == "console" else subprocess.DEVNULL, stdout=theirs, stderr=theirs)
sys.stdin.read()
if kind == "console":
    termios.tcflow(theirs, termios.TCOON)
os.close(theirs)
output = b""
try:
    while chunk := os.read(ours, 65536):
        output += chunk
except OSError:  # This is how a terminal ends on Linux.
    pass
sys.stdout.buffer.write(output[filled:])
sys.exit(child.wait())
