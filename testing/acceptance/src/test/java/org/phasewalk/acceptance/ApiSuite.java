package org.phasewalk.acceptance;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Keeps the API's tests in one run, where they share their services. */
@Suite
@SelectPackages("org.phasewalk.acceptance.api")
@IncludeClassNamePatterns(".*IT")
class ApiSuite {}
