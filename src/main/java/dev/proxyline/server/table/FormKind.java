package dev.proxyline.server.table;

/** The kinds of question in a form that become several questions of a survey, one for each option. */
public enum FormKind {
    /** "Tick all that apply", with a column for each box. */
    TICKS("tickColumns"),
    /** The same, with the ticked options in one cell. */
    LIST("listColumns"),
    RANKING("rankColumns");

    private final String parameter;

    FormKind(String parameter) {
        this.parameter = parameter;
    }

    /** The parameter that names its columns. */
    public String parameter() {
        return parameter;
    }
}
