function S = predict(data, varargin)
%FRACEEG.PREDICT Apply a model to a recording. For research, not for diagnosis.
%   S = fraceeg.predict(DATA, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   DATA is what fraceeg.analyze takes, a folder, or a cell array of files.
%
%   Options
%<predict>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   events (the episodes) and rows (each channel and epoch).
%
%   Example
%     T = fraceeg.analyze(struct('data', [randn(2, 9000), cumsum(randn(2, 9000), 2)], 'srate', 100, ...
%       'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'})), 'epoch', 9);
%     model = [tempname, '.json'];
%     fraceeg.train(T, 'model', model);
%     S = fraceeg.predict(randn(2, 9000), 'srate', 100, 'model', model);
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.recordingStudy('predict', data, varargin);
end
