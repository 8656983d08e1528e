<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="org.tfbs"/>
  <version value="@version@"/>
  <display-name><name lang="en">tfbs: time-fractional Black-Scholes prices</name></display-name>
</description>
