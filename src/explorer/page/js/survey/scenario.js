/** @import {SurveyAnswer} from "./answer.js" */
import { accessTo } from "../shell/answer.js";

const access = /** @type {typeof accessTo<SurveyAnswer>} */ (accessTo)(({ view }) => view === "survey");

export const { scenario, update, onScenario, onAnswer: onSurveyAnswer, freshAnswer: freshSurveyAnswer } = access;
