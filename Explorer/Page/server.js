/** How long a request may run on once there is a newer one. Without this, a steady drag would never see an answer. */
const patience = 150;

/**
 * The server's answer. It throws with the server's message if there is none.
 * @template Answer
 * @param {string} path
 * @param {BodyInit} body
 * @param {(progress: Progress) => void} [onProgress]
 * @param {AbortSignal} [signal]
 * @returns {Promise<Answer>}
 */
export async function ask(path, body, onProgress, signal) {
  const response = await fetch(path, { method: "POST", body, signal }).catch(() => null);
  if (!response?.body || response.status === 403) {
    throw new Error("The program does not answer. Run location-game explore, and open the address that it prints.");
  }

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines.map((text) => JSON.parse(text))) {
      if ("error" in line) throw new Error(line.error);
      if ("answer" in line) return line.answer;
      onProgress?.(line.progress);
    }
  }

  throw new Error("The program stopped before it answered.");
}

/**
 * Runs one request at a time. Calling the result asks for a newer one, and cancels the older if that is slow.
 * @param {(signal: AbortSignal) => Promise<void>} request It asks about the state at the time that it starts.
 */
export function newestOnly(request) {
  /** @type {{ controller: AbortController, since: number } | null} */
  let running = null;
  let isWanted = false;

  async function run() {
    while (isWanted) {
      [isWanted, running] = [false, { controller: new AbortController(), since: performance.now() }];
      await request(running.controller.signal);
    }

    running = null;
  }

  return () => {
    const [older, wasWanted] = [running, isWanted];
    isWanted = true;
    if (!older) void run();
    else if (!wasWanted) setTimeout(() => older.controller.abort(), older.since + patience - performance.now());
  };
}
