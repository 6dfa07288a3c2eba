function build()
%BUILD Compile the MEX gateway of the package +nakagami.
%   Run it once, from this folder or with this folder on the path. It needs
%   Rust's cargo, and a C compiler that MEX can use.

here = fileparts(mfilename('fullpath'));
root = fileparts(here);
target = fullfile(root, 'target');
command = sprintf('cargo build --quiet --locked --profile native --package nakagami-outage-matlab --manifest-path "%s" --target-dir "%s"', ...
    fullfile(root, 'Cargo.toml'), target);
if system(command) ~= 0
    error('nakagami:build', 'cargo failed. It must be on the PATH, from Rust 1.89 or later: https://rustup.rs');
end

% After the library come those of the system that Rust's own needs.
if ispc
    libraries = {fullfile(target, 'native', 'nakagami_outage_matlab.lib'), '-lntdll', '-luserenv', '-lws2_32'};
else
    libraries = {fullfile(target, 'native', 'libnakagami_outage_matlab.a'), '-ldl', '-lm', '-lpthread'};
end
gateway = fullfile(here, '+nakagami', '+internal', ['gateway.' mexext]);
if exist('OCTAVE_VERSION', 'builtin')
    [output, status] = mkoctfile('--mex', '-o', gateway, fullfile(here, 'gateway.c'), libraries{:});
    if status ~= 0
        error('nakagami:build', 'mkoctfile failed. %s', output);
    end
else
    mex('-output', gateway, fullfile(here, 'gateway.c'), libraries{:});
end
end
