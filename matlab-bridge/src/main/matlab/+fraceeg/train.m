function S = train(T, varargin)
%FRACEEG.TRAIN Validate a random forest, and save it as a model.
%   S = fraceeg.train(T, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   T is a result of fraceeg.analyze, a cell array of them (whose numbers fill
%   the column file), or the name of a table or of its folder.
%
%   Options
%<train>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   summary, states and confusion.
%
%   Example
%     T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
%       'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
%     fraceeg.plot(fraceeg.train(T, 'model', [tempname, '.json']));
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.tableStudy('train', T, varargin);
end
