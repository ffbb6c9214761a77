# Minimises x'Qx over the simplex for a positive definite Q, by quadprog's dual method.
# Usage: Rscript quadprog.R FILE N, where FILE holds Q as little-endian doubles.
# Prints the minimum and the mean seconds, since R's clock counts whole milliseconds.
library(quadprog)

arguments <- commandArgs(trailingOnly = TRUE)
n <- as.integer(arguments[2])
q <- matrix(readBin(arguments[1], "double", n * n, endian = "little"), n)

# The compact form spares the solver the zeros of x >= 0.
entries <- cbind(1, rbind(1, matrix(0, n - 1, n)))
places <- cbind(c(n, 1:n), rbind(1, 1:n, matrix(0, n - 1, n)))

seconds <- function() sum(proc.time()[1:2])
start <- seconds()
runs <- 0
while (seconds() - start < 1) {
  x <- solve.QP.compact(q, rep(0, n), entries, places, c(1, rep(0, n)), meq = 1)$solution
  runs <- runs + 1
}
cat(sprintf("%.17g %.6g\n", sum(x * (q %*% x)), (seconds() - start) / runs))
