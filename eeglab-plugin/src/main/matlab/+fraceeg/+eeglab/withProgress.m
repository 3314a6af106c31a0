function varargout = withProgress(words, work)
%WITHPROGRESS Call WORK(progress) under a progress bar with a Cancel button.

% Octave makes the button only for this spelling.
bar = waitbar(0, words, 'Name', 'FracEEG', 'createcancelbtn', 'setappdata(gcbf, ''cancelled'', true);');
remove = onCleanup(@() delete(bar(ishandle(bar))));
setappdata(bar, 'drawn', tic);
[varargout{1:nargout}] = work(@(share) advance(bar, share));
end

function going = advance(bar, share)
% Drawing takes longer than a piece of the work.
if ishandle(bar) && toc(getappdata(bar, 'drawn')) > 0.2
  setappdata(bar, 'drawn', tic);
  waitbar(min(1, max(0, share)), bar);
  drawnow();
end
going = ishandle(bar) && ~isappdata(bar, 'cancelled');
end
