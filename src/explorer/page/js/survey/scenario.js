/** @import {SurveyAnswer} from "./answer.js" */
import { accessTo } from "../shell/answer.js";

export const {
  scenario,
  update,
  onScenario,
  onAnswer: onSurveyAnswer,
  freshAnswer: freshSurveyAnswer,
} = /** @type {typeof accessTo<SurveyAnswer>} */ (accessTo)(({ view }) => view === "survey");
