function S = compare(T, varargin)
%FRACEEG.COMPARE Compare labelled states with each other, by feature and channel.
%   S = fraceeg.compare(T, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   T is a result of fraceeg.analyze, a cell array of them (whose numbers fill
%   the column file), or the name of a table or of its folder.
%
%   Options
%<compare>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   tests and summary.
%
%   Example
%     T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
%       'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
%     fraceeg.plot(fraceeg.compare(T, 'features', 'h2'));
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.tableStudy('compare', T, varargin);
end
