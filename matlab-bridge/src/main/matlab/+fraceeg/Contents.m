% FracEEG: fractal and multifractal analysis of EEG.
%
%   One series, as in r = fraceeg.mfdfa(x)
%<methods>
%
%   Recordings and figures
%     read          A recording from a file of any common format
%     analyze       Any methods over channels and epochs
%     monitor       The same while it is recorded: from a stream, or from samples that you push
%     table         The result of analyze as a table, with a row for each channel and epoch
%     export        The result of analyze as a CSV table
%     preprocess    Filters, resampling, denoising, z-scores and envelopes
%     generate      Signals whose scaling is known
%     plot          The figure of a result, or the map of a feature
%
%   Checks and studies
%<commands>
%
%   Called as Ihlen's published functions, without "fraceeg."
%     MFDFA1, MFDFA2
