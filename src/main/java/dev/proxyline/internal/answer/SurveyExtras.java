package dev.proxyline.internal.answer;

/** What an answer to a survey is to hold besides the committee and its figures. */
public record SurveyExtras(boolean curve, boolean standIns, boolean proof) {

    public static final SurveyExtras NONE = new SurveyExtras(false, false, false);

    public SurveyExtras withCurve() {
        return new SurveyExtras(true, standIns, proof);
    }

    public SurveyExtras withStandIns() {
        return new SurveyExtras(curve, true, proof);
    }

    public SurveyExtras withProof() {
        return new SurveyExtras(curve, standIns, true);
    }
}
