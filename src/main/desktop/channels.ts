export const CALL_CHANNEL = 'buswright:call';
export const EVENT_CHANNEL = 'buswright:event';
