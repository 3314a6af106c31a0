function R = read(file, varargin)
%FRACEEG.READ Read a recording: EDF, BDF, BrainVision, EEGLAB, WFDB, MAT or text.
%   R = fraceeg.read(FILE, NAME, VALUE, ...) reads it whole, in physical units.
%   fraceeg.analyze takes R, or the name of a file that is too large for that.
%
%   Options
%     channels      Channels by name, by pattern with * and ?, or by number.
%                   Default: all.
%<read>
%
%   Fields of R
%     data          Channels by time, with NaN for invalid samples. If the
%                   channels differ in rate or length, a cell array of rows.
%     srate         The sampling rate; with a cell array, one for each channel.
%     channels      The names. A repeated one ends in #2.
%     units         The unit of each channel.
%     types         The type of each: eeg, eog, ecg, emg or other.
%     bad           For each channel, 1 if it is marked as bad.
%     events        Each with its onset and duration in seconds, and its label.
%     marks         Likewise, the bad spans that no event's label shows.
%     gaps          The cuts in the data: onset, and the seconds lost.
%     warnings      What was amiss in the file. They are also raised.
%
%   Example
%     file = [tempname, '.csv'];
%     dlmwrite(file, randn(2560, 2));
%     R = fraceeg.read(file, 'srate', 256);
%     T = fraceeg.analyze(R, 'epoch', 2);
%     delete(file);
%
%   See also fraceeg.analyze.
if nargin < 1 || ~(ischar(file) || isa(file, 'string'))
  error('fraceeg:badInput', 'Give the name of a file, as in fraceeg.read(''night.edf'').');
end
R = fraceeg.internal.job(struct('op', 'read', 'file', fraceeg.internal.absolute(file), ...
  'options', {varargin}), [], true);
fraceeg.internal.raise(R.warnings);
end
