const silence = "The program does not answer. Your work is still here: download the market, or copy its link.";

/** Why there is no answer. */
export class Refusal extends Error {
  /** @param {Fault} fault */
  constructor(fault) {
    super(fault.message);
    this.fault = fault;
  }
}

/** @param {unknown} error @returns {Fault} */
export const faultOf = (error) => (error instanceof Refusal ? error.fault : { message: `${error}` });

/**
 * @param {string} path
 * @param {RequestInit} request
 * @param {(progress: Progress) => void} [onProgress]
 */
async function lastLine(path, request, onProgress) {
  const { body, status } = await fetch(path, request);
  if (!body || status === 403) return null;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // A certificate is one long line, which must not be searched again for each piece.
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (!("progress" in line)) return line;
      onProgress?.(line.progress);
    }
  }

  return null;
}

/**
 * The server's answer. It throws a Refusal if there is none.
 * @template Result
 * @param {string} path
 * @param {BodyInit} body
 * @param {AbortSignal} [signal]
 * @param {(progress: Progress) => void} [onProgress]
 * @returns {Promise<Result>}
 */
export async function ask(path, body, signal, onProgress) {
  const line = await lastLine(path, { method: "POST", body, signal }, onProgress).catch(() => null);
  signal?.throwIfAborted();
  if (line) {
    if ("error" in line) throw new Refusal(line.error);
    return line.answer;
  }

  // One broken request does not show that the program has gone.
  const isAlive = await fetch("style.css").then(
    (response) => response.ok,
    () => false,
  );
  throw new Refusal({ message: isAlive ? "The request was interrupted." : silence, canRetry: true });
}
