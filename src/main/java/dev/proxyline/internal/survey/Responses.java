package dev.proxyline.internal.survey;

/** What a survey's distances come from. */
public sealed interface Responses permits AnswerTable, DistanceTable {

    /** A row for each person. */
    public NumberTable table();

    /** The same responses in another order: first that of the row {@code order[0]}, and so on. */
    public Responses inOrder(int[] order);
}
