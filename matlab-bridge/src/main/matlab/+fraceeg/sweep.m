function S = sweep(data, varargin)
%FRACEEG.SWEEP Find the rate and epoch length at which two states differ most.
%   S = fraceeg.sweep(DATA, NAME, VALUE, ...). fraceeg.plot(S) draws its figure.
%   DATA is what fraceeg.analyze takes, a folder, or a cell array of files.
%   It takes the options of an analysis too; the method is chhabrajensen by default.
%
%   Options
%<sweep>
%
%   S has notes, warnings, and these tables, each a struct of columns:
%   effects and best.
%
%   Example
%     data = struct('data', [randn(1, 9000), cumsum(randn(1, 9000))], 'srate', 100, ...
%       'events', struct('onset', {0, 90}, 'duration', 90, 'label', {'noise', 'walk'}));
%     fraceeg.plot(fraceeg.sweep(data, 'methods', 'higuchi', 'lengths', [128, 256, 512]));
%
%   See also fraceeg.analyze, fraceeg.plot.

S = fraceeg.internal.recordingStudy('sweep', data, varargin);
end
