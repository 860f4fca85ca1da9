"""Makes a pseudo-terminal, prints its name, and passes its bytes through standard input and output.

Unlike socat it also reports the baud rate that the program on the terminal has set. Each message to standard
output is the rate (4 bytes), a length (2 bytes) and that many bytes.
"""
import os
import pty
import select
import struct
import sys
import termios
import tty

RATES = {getattr(termios, f"B{rate}"): rate for rate in (2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400)}

master, slave = pty.openpty()
tty.setraw(slave)
print(os.ttyname(slave), file=sys.stderr, flush=True)
reported = None
while True:
    ready, _, _ = select.select([master, 0], [], [], 0.02)
    data = os.read(master, 4096) if master in ready else b""
    modes = termios.tcgetattr(master)
    rate = RATES.get(modes[5], modes[5])
    # A pseudo-terminal drops parity, and glibc then fails a call that changed nothing else. Wine passes that failure
    # on, so it is left a harmless flag to clear.
    if data and not modes[0] & termios.IMAXBEL:
        termios.tcsetattr(master, termios.TCSANOW, [modes[0] | termios.IMAXBEL, *modes[1:]])
    if data or rate != reported:
        os.write(1, struct.pack(">IH", rate, len(data)) + data)
        reported = rate
    if 0 in ready:
        incoming = os.read(0, 4096)
        if not incoming:
            break
        os.write(master, incoming)
