export const TR100M = { type: 'tr100m', address: 7, protocol: 'rtu', baud: 9600, format: '8N2' };

/** Begins a relay test on the bench's TR-100M as its wizard does, through a host's `call`. */
export async function takeControl(call, port) {
  const { unitId } = await call('device.read', { target: { ...TR100M, port } });
  const job = await call('job.start', { kind: 'relay-test', unitId, input: {} });
  const { id } = await call('job.act', { id: job.id, intent: { do: 'takeControl' } });
  await call('write.commit', { id, acceptDangers: true });
}
