package dev.proxyline.survey;

/** Machinery: what a survey's distances come from. */
public sealed interface Responses permits AnswerTable, DistanceTable {

    /** A row for each person. */
    NumberTable table();
}
