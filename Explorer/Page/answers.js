// Keeps the server's answers in step with the state. Each channel has one question at a time.
import { ask, faultOf } from "./server.js";
import { show, state } from "./state.js";

/** How long a request may run on once it is out of date. Without this, a steady drag would never see an answer. */
const patience = 150;

/** A sequel waits for this much quiet, so that it does not slow a drag. */
const quiet = 250;

/** @type {WeakMap<Game, string>} */
const written = new WeakMap();

/** A question about the state, as JSON. @param {object} [more] @param {Game} [game] */
export function bodyOf(more, game = state.game) {
  const { view, size, entry, mode, sites, mover, firstRow } = state;
  const rest = {
    view: { ...view, ...size },
    entry,
    sites: mode === "sites" ? sites : null,
    firm: mover,
    firstRow,
    ...more,
  };
  written.set(game, written.get(game) ?? JSON.stringify(game));
  return `{"game":${written.get(game)},${JSON.stringify(rest).slice(1)}`;
}

/** The diagram does not depend on the cost that it varies, so moving the handle does not ask for it again. */
export function branchesBody() {
  const { game, varied, upTo, view, diagramWidth } = state;
  return bodyOf(
    { firm: varied, upTo, view: { ...view, width: diagramWidth, height: 1 } },
    { ...game, firms: game.firms.with(varied, ["0", game.firms[varied][1]]) },
  );
}

/** What each channel should be asking. @type {Record<keyof Results, () => Question | null>} */
const wanted = {
  main() {
    const { game, mode, sites, view, size, entry, mover, firstRow } = state;
    if (game.customers.length === 0) return null;
    return mode === "sites"
      ? {
          path: "answer",
          label: "Checking the sites",
          subject: [game, sites],
          look: [view, size, mover, firstRow],
          body: bodyOf,
        }
      : { path: "answer", label: "Solving", subject: [game], look: [view, size, entry], body: bodyOf };
  },
  sequel() {
    const [{ game, sites, view, size, entry }, result] = [state, current("main")];
    if (!result) return null;
    if ("entries" in result)
      return {
        path: "sequel",
        label: "Finding the closest deviation",
        subject: [game, entry],
        look: [view, size],
        body: bodyOf,
      };
    return result.isNash
      ? { path: "sequel", label: "Finding the entry", subject: [game, sites], look: [], body: bodyOf }
      : null;
  },
  branches() {
    const { game, mode, varied, upTo, diagramWidth } = state;
    if (mode !== "costs" || game.customers.length === 0) return null;
    const others = JSON.stringify(game.firms.with(varied, game.firms[varied].slice(1)));
    const subject = [game.customers, game.distance, others, varied, upTo];
    return { path: "branches", label: "Finding the thresholds", subject, look: [diagramWidth], body: branchesBody };
  },
  axes() {
    const { game, view, size } = state;
    const body = () => JSON.stringify({ centre: game.centre, view: { ...view, ...size } });
    return game.centre && { path: "axes", label: "Drawing the axes", subject: [game.centre], look: [view, size], body };
  },
};

const channels = /** @type {(keyof Results)[]} */ (Object.keys(wanted));

/** @param {unknown[]} these @param {unknown[] | undefined} those */
const areSame = (these, those) => these.length === those?.length && these.every((part, at) => part === those[at]);

/** A channel's answer or fault, if that is about the present state. @template {keyof Results} Channel @param {Channel} channel */
export function answerOf(channel) {
  const answer = state.answers[channel];
  return answer && areSame(answer.question.subject, wanted[channel]()?.subject) ? answer : undefined;
}

/** @template {keyof Results} Channel @param {Channel} channel @returns {Results[Channel] | null} */
export function current(channel) {
  const answer = /** @type {Answer<Results[Channel]> | undefined} */ (answerOf(channel));
  return answer && !answer.fault ? answer.result : null;
}

/** The question that a channel has no answer to yet. A fault stands until its subject changes. @param {keyof Results} channel */
function open(channel) {
  const [answer, question] = [answerOf(channel), wanted[channel]()];
  return answer && (answer.fault || areSame(answer.question.look, question?.look)) ? null : question;
}

export const isBusy = () => channels.some(open) || Boolean(state.running.job);

/** @param {string} name @param {Running | null} running */
const report = (name, running) => show({ running: { ...state.running, [name]: running } });

/** The requests under way. @type {Map<string, { subject: unknown[], since: number, controller: AbortController }>} */
const underWay = new Map();

/** @param {keyof Results} channel @param {Question} question */
async function pursue(channel, { subject }) {
  const controller = new AbortController();
  underWay.set(channel, { subject, since: performance.now(), controller });
  if (channel === "sequel" && !answerOf(channel)) await new Promise((resume) => setTimeout(resume, quiet));
  const [question, { view, size }] = [open(channel), state];

  /** @param {unknown} result @param {Fault | null} fault */
  const settle = (result, fault) =>
    show({ answers: { ...state.answers, [channel]: { question, view, size, result, fault } } });

  /** The last result stays on the screen, greyed, in the view that it was drawn for. @param {Fault} fault */
  const fail = (fault) =>
    show({
      answers: {
        ...state.answers,
        [channel]: { view, size, result: null, ...state.answers[channel], question, fault },
      },
    });

  function cancel() {
    controller.abort();
    fail({ message: `${question?.label} was cancelled.`, canRetry: true });
  }

  try {
    if (question && areSame(subject, question.subject)) {
      const onProgress = (/** @type {Progress} */ progress) =>
        areSame(subject, wanted[channel]()?.subject) && report(channel, { label: question.label, progress, cancel });
      settle(await ask(question.path, question.body(), controller.signal, onProgress), null);
    }
  } catch (error) {
    if (!controller.signal.aborted) fail(faultOf(error));
  }

  underWay.delete(channel);
  report(channel, null);
}

/** Asks what is open, and gives up what is no longer wanted. */
export function keepUp() {
  for (const channel of channels) {
    const [request, question] = [underWay.get(channel), open(channel)];
    if (!request) {
      if (question) void pursue(channel, question);
    } else if (request.since < Infinity && !areSame(request.subject, wanted[channel]()?.subject)) {
      setTimeout(() => request.controller.abort(), request.since + patience - performance.now());
      request.since = Infinity;
      if (state.running[channel]) report(channel, null);
    }
  }

  const job = underWay.get("job");
  if (job && !areSame(job.subject, job.subject.length > 0 ? [state.game, state.sites] : [])) job.controller.abort();
}

/** @param {keyof Results} channel */
export const retry = (channel) => show({ answers: { ...state.answers, [channel]: undefined } });

/**
 * Asks once, for a button. A newer job cancels it, and so does an edit if it is about the game.
 * @template Result
 * @param {{ label: string, path: string, body: BodyInit, isAboutGame?: boolean }} job
 * @param {(result: Result) => void} use
 */
export async function runJob({ label, path, body, isAboutGame = true }, use) {
  underWay.get("job")?.controller.abort();
  const controller = new AbortController();
  const job = { subject: isAboutGame ? [state.game, state.sites] : [], since: 0, controller };
  const onProgress = (/** @type {Progress} */ progress) =>
    controller.signal.aborted || report("job", { label, progress, cancel: () => controller.abort() });
  underWay.set("job", job);
  show({ notice: null });
  onProgress({ stage: "", fraction: 0 });
  try {
    use(await ask(path, body, controller.signal, onProgress));
  } catch (error) {
    const text = controller.signal.aborted ? `${label} was cancelled.` : faultOf(error).message;
    if (underWay.get("job") === job) show({ notice: { text, isError: !controller.signal.aborted } });
  }

  if (underWay.get("job") !== job) return;
  underWay.delete("job");
  report("job", null);
}
