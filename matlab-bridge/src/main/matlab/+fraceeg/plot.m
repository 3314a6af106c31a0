function fig = plot(result, feature)
%FRACEEG.PLOT Draw a result in a new figure.
%   fraceeg.plot(R) draws the fits and the spectrum of one method's result,
%   or the figure of a study such as fraceeg.compare.
%   fraceeg.plot(T, FEATURE) draws a feature of fraceeg.analyze, such as
%   'mfdfa.width', over channels and time. Without FEATURE it draws the first.
%   FIG = fraceeg.plot(...) returns the figure.
%
%   Example
%     fraceeg.plot(fraceeg.mfdfa(randn(1, 8192)));
%
%   See also fraceeg.analyze, fraceeg.mfdfa.

if nargin < 1 || ~isstruct(result) || ~isscalar(result) || ~any(isfield(result, {'method', 'methods', 'panels'}))
  error('fraceeg:badResult', ...
    'fraceeg.plot takes the struct that a method or fraceeg.analyze returned.');
end
if nargin < 2
  feature = '';
end
if isfield(result, 'panels')
  if isempty(result.panels)
    error('fraceeg:badResult', 'This result has no figure. Its notes and tables say what was found.');
  end
  made = fraceeg.internal.draw(result.panels, result.title);
elseif isfield(result, 'method')
  result = rmfield(result, intersect(fieldnames(result), {'warnings', 'settings', 'conversion'}));
  panels = fraceeg.internal.call(struct('op', 'panels', 'result', result));
  made = fraceeg.internal.draw(panels, result.method);
else
  made = fraceeg.internal.drawMap(result, feature);
end
if nargout > 0
  fig = made;
end
end
