package dev.proxyline.survey;

/** Machinery: what a survey's distances come from. */
public sealed interface Responses permits AnswerTable, DistanceTable {

    /** A row for each person. */
    NumberTable table();

    /** The same responses in another order: first that of the row {@code order[0]}, and so on. */
    Responses inOrder(int[] order);
}
