package org.texgen.core.signal;

/** Decides where and when scripts' functions run. A live show runs them away from the render thread. */
public interface FunctionRunner {
    /** Runs each function at once, and lets its errors through. */
    FunctionRunner DIRECT = FunctionSignal::call;

    double run(FunctionSignal function, Moment moment);
}
