function path = repository(varargin)
%REPOSITORY A path under the repository's root.

path = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), varargin{:});
end
