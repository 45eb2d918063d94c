latchkey_tests(sync
    SOURCES AccountTest.cpp FolderFilesTest.cpp FolderLoginsTest.cpp FolderTest.cpp MergeTest.cpp PhoneFeedsTest.cpp PhoneProgressTest.cpp
            SimulationTest.cpp World.cpp
    LIBRARIES latchkey_test_installation)
