package dev.proxyline.model;

/** Why a search ended. After anything but {@link #FINISHED}, its answer is sound, but a better one may exist. */
public enum SearchEnd {
    /** It did all that it had to do. Whether its answer is proved to be the best is for the answer to say. */
    FINISHED,
    /** It gave up proving after the fixed amount of work that it does when it is given no time limit. */
    FIXED_EFFORT,
    /** The time that it was asked to search for had passed. */
    TIME_LIMIT,
    /** Its budget's time was about to run out. */
    DEADLINE,
    /** Its budget allowed no more work. */
    WORK_LIMIT,
    /** Its budget allowed no more memory. */
    MEMORY_LIMIT,
    /** Its budget threw a {@link java.util.concurrent.RejectedExecutionException}, as the service's does while other requests hold the processors or the memory. */
    BUSY,
    /** Its thread was interrupted. */
    INTERRUPTED;
}
