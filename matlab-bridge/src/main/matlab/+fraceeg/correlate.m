function S = correlate(T, varargin)
%FRACEEG.CORRELATE Correlate the features with each other.
%   S = fraceeg.correlate(T, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   T is a result of fraceeg.analyze, a cell array of them (whose numbers fill
%   the column file), or the name of a table or of its folder.
%
%   Options
%<correlate>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   pairs.
%
%   Example
%     fraceeg.plot(fraceeg.correlate(fraceeg.analyze(randn(40, 1000))));
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.tableStudy('correlate', T, varargin);
end
