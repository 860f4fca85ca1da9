"""A TR-100M's registers at address 7, served by pymodbus. Arguments: rtu|ascii|tcp, then a device or a TCP port."""
import sys

from pymodbus.datastore import ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.server import StartSerialServer, StartTcpServer
from pymodbus.transaction import ModbusAsciiFramer, ModbusRtuFramer

kind, where = sys.argv[1:]
live = [4, 14, 0, 0, 0, 0, 2, 0, 81, 0xFFF6, 999, 0, 0, 0, 0, 0]
general = [145, 5, 155, 5, 1, 130, 20, 4, 0, 1, 7, int(kind == "ascii"), 2, 1, 0, 2, 0, 123, 0, 14]
channels = [1, 0, 0, 90] * 3 + [0, 0, 0, 90]
registers = {**dict(enumerate(live)), **dict(enumerate(general + channels, 100))}
unit = ModbusSlaveContext(hr=ModbusSparseDataBlock(registers), zero_mode=True)
context = ModbusServerContext(slaves={7: unit}, single=False)

if kind == "tcp":
    StartTcpServer(context=context, address=("127.0.0.1", int(where)))
else:
    framer = ModbusAsciiFramer if kind == "ascii" else ModbusRtuFramer
    StartSerialServer(context=context, framer=framer, port=where, baudrate=9600, ignore_missing_slaves=True)
