function [com, r] = pop_fraceeg_check(EEG, varargin)
%POP_FRACEEG_CHECK Say whether a channel's numbers can be trusted, and which settings to use.
%   [COM, R] = pop_fraceeg_check(EEG) opens a dialog, and shows the verdict in another.
%   [COM, R] = pop_fraceeg_check(EEG, NAME, VALUE, ...) needs none, and prints it.
%   The options (channel, timeRange, plot) and R are those of fraceeg.check.
%
%   Example
%     pop_fraceeg_check(EEG, 'channel', 1);
%
%   See also fraceeg.check, pop_fraceeg.

com = '';
r = [];
if nargin < 1
  help('pop_fraceeg_check');
  return
end
[source, survey] = fraceeg.eeglab.describe(EEG, 'channels');
options = varargin;
if nargin == 1
  [~, ~, ~, fields] = inputgui('title', 'FracEEG: check -- pop_fraceeg_check()', 'minwidth', 420, ...
    'geometry', {[1, 2], [1, 2], [1, 2]}, 'skipline', 'off', 'uilist', {
    {'style', 'text', 'string', 'Channel'}, {'style', 'popupmenu', 'string', survey.names, 'tag', 'channel'}, ...
    {'style', 'text', 'string', 'From, to (s)'}, {'style', 'edit', 'string', '', 'tag', 'timeRange'}, ...
    {}, {'style', 'checkbox', 'string', 'Draw the spectrum too', 'tag', 'plot'}});
  if isempty(fields)
    return
  end
  options = {'channel', survey.names(fields.channel), 'plot', fields.plot};
  if ~isempty(strtrim(fields.timeRange))
    options = [options, {'timeRange', fraceeg.eeglab.typed(fields.timeRange)}];
  end
end
r = fraceeg.internal.checkup(source, fraceeg.eeglab.samples(EEG, 'channels'), options);
fprintf('%s', r.text);
com = ['pop_fraceeg_check(EEG' fraceeg.eeglab.asCode(options) ');'];
if nargin == 1
  fraceeg.eeglab.notice('FracEEG: verdict', [{r.verdict, ''}, {r.findings.text}, ...
    {'', 'The settings to use are in the command window.'}]);
end
end
