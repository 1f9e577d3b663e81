# From a data frame to a data frame of proxies: Rscript proxies.R parties.csv
service <- Sys.getenv("PROXYLINE_URL", "http://localhost:8080")

fewest_proxies <- function(parties, theta) {
  parties <- parties[!is.na(parties$position), ]
  request <- list(
    # As text, since jsonlite would round numbers to four decimals.
    candidates = as.character(as.numeric(parties$position)),
    candidateNames = as.character(haven::as_factor(parties$party)),
    theta = theta
  )
  url <- paste0(service, "/api/v1/solve")
  reply <- httr::POST(url, body = request, encode = "json")
  answer <- jsonlite::fromJSON(httr::content(reply, "text", encoding = "UTF-8"))
  if (httr::http_error(reply)) stop(answer$detail)
  data.frame(
    exact = answer$proxies$position$exact, # to pass on
    approx = answer$proxies$position$approx, # to plot
    favorite = vapply(answer$proxies$favorite$names, toString, "")
  )
}

file <- commandArgs(trailingOnly = TRUE)[1]
parties <- switch(tolower(tools::file_ext(file)),
  dta = haven::read_dta(file),
  sav = haven::read_sav(file),
  rds = readRDS(file),
  read.csv(file)
)
proxies <- fewest_proxies(parties, theta = "1/3")
writeLines(paste(proxies$exact, proxies$favorite))
