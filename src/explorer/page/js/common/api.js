/** @import {Problem} from "./types.js" */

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
    return this.is("busy") || this.problem.type === "about:blank";
  }
}

/**
 * Refuses a value in the way that the service does, so that the message appears beside its field.
 *
 * @param {string} pointer
 * @param {string} detail
 */
export const refusal = (pointer, detail) =>
  new ApiError({ type: "urn:proxyline:problem:invalid-value", detail, errors: [{ pointer, detail }] });

/** @param {string} route */
export const urlOf = (route) => new URL(`api/v1/${route}`, document.baseURI).href;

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
    return answer;
  }
  const detail = response ? `The service answered with status ${response.status}.` : "The service cannot be reached.";
  throw new ApiError(answer?.detail ? answer : { type: "about:blank", detail });
}

/**
 * @template T
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function post(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return request(route, { method: "POST", headers, body: JSON.stringify(body), signal });
}

/**
 * A {@link post} that remembers its last answer, and gives it again for the same request.
 *
 * @template T
 * @returns {(route: string, body: object, signal: AbortSignal) => Promise<T>}
 */
export function rememberingPost() {
  /** @type {{key: string, answer: T} | undefined} */
  let last;
  return async (route, body, signal) => {
    const key = route + JSON.stringify(body);
    if (last?.key !== key) {
      last = { key, answer: await post(route, body, signal) };
    }
    return last.answer;
  };
}
