package org.phasewalk.acceptance;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Keeps the console's tests in one run, where they share their services. They are all tagged slow, so without that
 * profile the suite is empty.
 */
@Suite(failIfNoTests = false)
@SelectPackages("org.phasewalk.acceptance.console")
@IncludeClassNamePatterns(".*IT")
class ConsoleSuite {}
