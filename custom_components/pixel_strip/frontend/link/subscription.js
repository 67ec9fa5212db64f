// A websocket subscription that outlives a restart of Home Assistant and a reload of the integration.

const RETRY_MS = [250, 500, 1000, 2000, 3000];

/**
 * The frontend's own resubscription asks once, and after a restart that is often before the integration is there.
 * @template {object} T
 * @param {Connection} connection
 * @param {object} message
 * @param {(event: T) => void} onEvent
 * @param {(error?: unknown) => void} onLost Called when it fails or ends, before the next try.
 * @param {(id: number) => void} [onStart] Called with its id, each time that it has begun.
 * @returns {Stop}
 */
export function subscribe(connection, message, onEvent, onLost, onStart) {
  /** Counts the tries, so that what an earlier one still delivers is dropped. */
  let current = 0;
  let failures = 0;
  let timer = 0;
  /** @type {(() => Promise<void>) | undefined} */
  let unsubscribe;

  const drop = () => {
    current++;
    clearTimeout(timer);
    unsubscribe?.().catch(() => {});
    unsubscribe = undefined;
  };

  /** @param {unknown} [error] */
  const retry = (error) => {
    drop();
    onLost(error);
    timer = setTimeout(start, RETRY_MS[Math.min(failures++, RETRY_MS.length - 1)]);
  };

  const start = async () => {
    drop();
    if (!connection.connected) return;
    const mine = current;
    /** @param {T | {ended: true}} event */
    const receive = (event) => {
      if (mine !== current) return;
      if ("ended" in event) return retry();
      failures = 0;
      onEvent(event);
    };
    try {
      // The connection writes the id into the message that it is given.
      const sent = { id: 0, ...message };
      const end = await connection.subscribeMessage(receive, sent, { resubscribe: false });
      if (mine !== current) return await end();
      unsubscribe = end;
      onStart?.(sent.id);
    } catch (error) {
      if (mine === current) retry(error);
    }
  };

  const disconnected = () => {
    // A new connection counts its ids afresh, so ending this one's would end somebody else's subscription.
    unsubscribe = undefined;
    failures = 0;
    drop();
    onLost();
  };

  connection.addEventListener("ready", start);
  connection.addEventListener("disconnected", disconnected);
  start();
  return () => {
    connection.removeEventListener("ready", start);
    connection.removeEventListener("disconnected", disconnected);
    drop();
  };
}
