# Times Davies' algorithm. Each input line is one case: shape and scale of each link in turn.
# Each output line is seconds and value, at a tolerance of 1e-5 and then of 1e-12.

timed <- function(run) {
  value <- run()
  best <- Inf
  for (round in 1:5) {
    calls <- 0
    start <- as.numeric(Sys.time())
    batch <- 1
    repeat {
      for (i in seq_len(batch)) run()
      calls <- calls + batch
      batch <- 2 * batch
      took <- as.numeric(Sys.time()) - start
      if (took > 0.01) break
    }
    best <- min(best, took / calls)
    if (took > 0.2) break
  }
  c(best, value)
}

options(warn = -1)
psum <- mgcv::psum.chisq
for (line in readLines("stdin")) {
  links <- matrix(scan(text = line, quiet = TRUE), nrow = 2)
  # It takes whole degrees of freedom, so each m is rounded to a half at the same mean power.
  df <- round(2 * links[1, ])
  lb <- links[1, ] * links[2, ] / df
  results <- sapply(c(1e-5, 1e-12), function(tol) timed(function() psum(0, lb, df, tol = tol, nlim = 1e7)))
  cat(sprintf("%.17g", results), "\n")
}
