import { make } from "../../ui/dom.js";

/** @typedef {{route: string, body: object}} Call */
/** @typedef {Omit<Api.Problem, "type" | "title" | "status" | "traceId"> & {type: Api.Problem["type"] | "about:blank", status?: number}} Problem */

/** A refusal by the service, or the failure to reach it. */
export class ApiError extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }

  /** @param {string} type the last part of a problem type */
  is(type) {
    return this.problem.type === `urn:proxyline:problem:${type}`;
  }

  /** Whether the same request might succeed later. */
  get temporary() {
    const { type, status = 0 } = this.problem;
    return this.is("busy") || type === "about:blank" || (status >= 500 && !this.is("out-of-time"));
  }
}

/**
 * Takes a refusal as an outcome, and throws any other error on.
 *
 * @param {unknown} error
 * @param {string} [type] by default, any that trying again would not mend
 */
export function problemIn(error, type) {
  if (error instanceof ApiError && (type ? error.is(type) : !error.temporary)) {
    return error.problem;
  }
  throw error;
}

/**
 * Refuses a value in the way that the service does, so that the message appears beside its field.
 *
 * @param {string} pointer
 * @param {string} detail
 */
export const refusal = (pointer, detail) =>
  new ApiError({ type: "urn:proxyline:problem:invalid-value", detail, errors: [{ pointer, detail, finding: detail }] });

const UNREACHABLE = /** @type {const} */ ({ type: "about:blank", detail: "The service cannot be reached." });

/** The version of the program that gave the latest answer. */
export let version = "";

/** @param {string} route */
export const urlOf = (route) => new URL(`api/v1/${route}`, location.origin + location.pathname).href;

/**
 * @template T
 * @param {string} route
 * @param {RequestInit} [options]
 * @returns {Promise<T>}
 */
export async function request(route, options = {}) {
  const response = await fetch(urlOf(route), options).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  options.signal?.throwIfAborted();
  if (response?.ok && answer) {
    version = response.headers.get("Proxyline-Version") ?? "";
    return answer;
  }
  const detail = response ? `The service answered with status ${response.status}.` : UNREACHABLE.detail;
  throw new ApiError(answer?.detail ? answer : { ...UNREACHABLE, detail });
}

/** One of the files that are served beside the page. @param {string} path */
export async function fetchText(path) {
  const response = await fetch(path).catch(() => undefined);
  return response?.ok ? response.text() : Promise.reject(new ApiError(UNREACHABLE));
}

/**
 * Loads a library that few visits need.
 *
 * @template T
 * @param {string} path of its script among the webjars
 * @param {string} name of the global that it sets
 * @returns {Promise<T>}
 */
export async function library(path, name) {
  if (!(name in globalThis)) {
    await new Promise((onload, fail) => {
      const onerror = () => fail(new ApiError(UNREACHABLE));
      document.head.append(make("script", { src: `webjars/${path}`, onload, onerror }));
    });
  }
  return Reflect.get(globalThis, name);
}

/**
 * @template T
 * @param {Call} call
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function post({ route, body }, signal) {
  const headers = { "Content-Type": "application/json" };
  return request(route, { method: "POST", headers, body: JSON.stringify(body), signal });
}

/** The latest request and answer for each purpose. @type {Map<string, {key: string, answer: unknown}>} */
const latest = new Map();

/**
 * Like {@link post}, but it does not ask again while the request for one purpose stays the same.
 *
 * @template T
 * @param {string} purpose
 * @param {Call} call
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function ask(purpose, call, signal) {
  const key = JSON.stringify(call);
  if (latest.get(purpose)?.key !== key) {
    latest.set(purpose, { key, answer: await post(call, signal) });
  }
  return /** @type {T} */ (latest.get(purpose)?.answer);
}

/** A list for a request, which leaves an empty one out. @type {<T>(list: T[]) => T[] | undefined} */
export const unlessEmpty = (list) => (list.length > 0 ? list : undefined);
