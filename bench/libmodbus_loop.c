/* Reads 12 registers from address 1 as fast as libmodbus can, and prints the reads per second. */
#include <modbus/modbus.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int reads = atoi(argv[2]);
  uint16_t registers[12];
  modbus_t *line = modbus_new_rtu(argv[1], 9600, 'N', 8, 2);
  if (modbus_set_slave(line, 1) || modbus_connect(line)) return 1;
  double start = seconds();
  for (int count = 0; count < reads; count++)
    if (modbus_read_registers(line, 0, 12, registers) != 12) return 1;
  printf("%f\n", reads / (seconds() - start));
  modbus_close(line);
  return 0;
}
