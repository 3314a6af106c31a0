package org.fraceeg.matlab.internal.link;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matlabcontrol.MatlabConnectionException;
import matlabcontrol.MatlabProxy;
import matlabcontrol.MatlabProxyFactory;
import matlabcontrol.MatlabProxyFactoryOptions;
import org.fraceeg.FracEegException;
import org.fraceeg.foundation.text.Faults;
import org.fraceeg.foundation.text.Words;
import org.jspecify.annotations.Nullable;

/** Starts MATLAB, or finds the one that was started before, through matconsolectl. */
public final class MatlabLauncher {
  private static final Pattern RELEASE = Pattern.compile("R(20\\d\\d[ab])");
  private static final String LAST_RELEASE = "2024a";
  private static final String OTHER_WAY = " Or pass the data in a MAT or CSV file.";

  private static @Nullable MatlabProxy running;

  private MatlabLauncher() {}

  /** Connects within so many seconds. An empty program is looked for in the usual places. */
  public static synchronized MatlabLink connect(String program, double seconds) {
    MatlabProxy proxy = running;
    if (proxy == null || !proxy.isConnected()) {
      proxy = start(program, seconds);
      running = proxy;
    }
    return new MatlabLink(proxy, seconds);
  }

  private static MatlabProxy start(String program, double seconds) {
    Matcher release = RELEASE.matcher(program);
    if (release.find() && release.group(1).compareTo(LAST_RELEASE) > 0) {
      throw new FracEegException(
          "noMatlab",
          "The link works up to MATLAB R"
              + LAST_RELEASE
              + ", and this is "
              + release.group()
              + ". Name an earlier one in matlab."
              + OTHER_WAY);
    }
    MatlabProxyFactoryOptions.Builder options =
        new MatlabProxyFactoryOptions.Builder()
            .setUsePreviouslyControlledSession(true)
            .setOSGiClassloaderFriendly(true);
    if (!program.isEmpty()) {
      options.setMatlabLocation(program);
    }
    BlockingQueue<MatlabProxy> answers = new ArrayBlockingQueue<>(1);
    try {
      MatlabProxyFactory.Request request =
          new MatlabProxyFactory(options.build()).requestProxy(answers::add);
      MatlabProxy proxy = answers.poll((long) (1000 * seconds), TimeUnit.MILLISECONDS);
      if (proxy == null) {
        request.cancel();
        throw new FracEegException(
            "noMatlab",
            "MATLAB did not answer within "
                + Words.exact(seconds)
                + " s. The link needs R"
                + LAST_RELEASE
                + " or earlier, running Java 8. If it is only slow to start, raise"
                + " timeout."
                + OTHER_WAY);
      }
      return proxy;
    } catch (MatlabConnectionException e) {
      // The library's own message lists the whole environment.
      throw new FracEegException(
          "noMatlab",
          "Cannot start MATLAB"
              + (program.isEmpty() ? "" : " as " + Words.printable(program))
              + ". Give the full path of its program in matlab."
              + OTHER_WAY,
          e);
    } catch (UnsupportedOperationException | LinkageError e) {
      throw new FracEegException(
          "noMatlab",
          "The link does not work on Java "
              + System.getProperty("java.version")
              + ". Start ImageJ with an earlier one."
              + OTHER_WAY,
          e);
    } catch (InterruptedException e) {
      throw Faults.interrupted();
    }
  }
}
